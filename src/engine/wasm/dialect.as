// AssemblyScript. Here a typed array is only an address, so reading an item is one instruction.

export type int = i32;

@inline export function toInt(value: number): int {
  return <i32><i64>value;
}

@inline export function smaller(a: int, b: int): int {
  return min(a, b);
}

@inline export function larger(a: int, b: int): int {
  return max(a, b);
}

@inline export function bitCount(bits: int): int {
  return popcnt(bits);
}

@unmanaged class Integers<T> {
  @inline @operator('[]') read(at: int): int {
    return <int>load<T>(changetype<usize>(this) + (<usize>at << alignof<T>()));
  }

  @inline @operator('[]=') write(at: int, value: int): void {
    store<T>(changetype<usize>(this) + (<usize>at << alignof<T>()), <T>value);
  }
}

export type Int32Array = Integers<i32>;
export type Uint16Array = Integers<u16>;
export type Uint8Array = Integers<u8>;

@unmanaged class Numbers<T> {
  @inline @operator('[]') read(at: int): number {
    return <f64>load<T>(changetype<usize>(this) + (<usize>at << alignof<T>()));
  }

  @inline @operator('[]=') write(at: int, value: number): void {
    store<T>(changetype<usize>(this) + (<usize>at << alignof<T>()), <T>value);
  }
}

export type Float32Array = Numbers<f32>;
export type Float64Array = Numbers<f64>;
