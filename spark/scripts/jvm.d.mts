export interface Jars {
  readonly jar: string;
  readonly sparkJars: readonly string[];
  readonly engineJars: readonly string[];
}

export const moduleRoot: string;
export const java: string;
export const loopbackEnvironment: Readonly<Record<string, string>>;
export const sparkJvmOptions: readonly string[];
export function build(onStart?: () => void): Jars;
export function javaArguments(mainClass: string, jvmOptions?: readonly string[]): string[];
export function runMain(mainClass: string, args: readonly string[], jvmOptions?: readonly string[]): void;
