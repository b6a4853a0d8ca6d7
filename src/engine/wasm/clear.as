// AssemblyScript. Every compiled module exports this, for `Arena`.

export function clearBytes(address: usize, count: usize): void {
  memory.fill(address, 0, count);
}
