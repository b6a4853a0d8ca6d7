// What a script may reach in a Web Worker: the language, and a few harmless helpers. Everything else is removed by
// default, so an interface that browsers add later is gone too. `import()` is syntax; the page's policy limits that.
const allowed = new Set(
  `globalThis self undefined NaN Infinity eval isFinite isNaN parseFloat parseInt decodeURI decodeURIComponent encodeURI
  encodeURIComponent escape unescape Object Function Array Number Boolean String Symbol BigInt Date RegExp Promise Proxy
  Reflect JSON Math Intl Atomics WebAssembly Iterator Map Set WeakMap WeakSet WeakRef FinalizationRegistry Error AggregateError
  EvalError RangeError ReferenceError SyntaxError TypeError URIError ArrayBuffer SharedArrayBuffer DataView Int8Array
  Uint8Array Uint8ClampedArray Int16Array Uint16Array Int32Array Uint32Array Float16Array Float32Array Float64Array
  BigInt64Array BigUint64Array TextEncoder TextDecoder Blob atob btoa structuredClone performance console
  constructor`.split(/\s+/),
);

export function removeHostInterfaces(): void {
  for (let holder: object = globalThis; holder !== Object.prototype; holder = Object.getPrototypeOf(holder)) {
    for (const name of Object.getOwnPropertyNames(holder)) if (!allowed.has(name)) Reflect.deleteProperty(holder, name);
  }
}
