// The networks' inner loops, in AssemblyScript. scripts/generate/kernels.ts compiles them to
// WebAssembly SIMD, several times quicker than JavaScript and the same to the bit on any machine.
// Arguments of type usize are addresses or strides, in bytes. Widths are multiples of 16 numbers.

/** As in network.ts. */
const ACTIVATION_SCALE: f32 = 4096;
/** Adding 1.5 × 2^23 to a float leaves its rounded integer in the low bits. */
const ROUNDER: f32 = 12582912;

@inline function add(a: v128, b: v128): v128 { return f32x4.add(a, b); }
@inline function sub(a: v128, b: v128): v128 { return f32x4.sub(a, b); }
@inline function mul(a: v128, b: v128): v128 { return f32x4.mul(a, b); }
@inline function all(x: f32): v128 { return f32x4.splat(x); }

// A Padé approximation, within 0.025. The networks learn with this very curve, so the gap costs nothing.
@inline function tanh(value: v128): v128 {
  const x = f32x4.pmin(f32x4.pmax(value, all(-3)), all(3));
  const s = mul(x, x);
  return f32x4.div(mul(x, add(s, all(27))), add(mul(s, all(9)), all(27)));
}

@inline function sigmoid(x: v128): v128 { return add(all(0.5), mul(all(0.5), tanh(mul(x, all(0.5))))); }

@inline function addScaled(sum: v128, integers: v128, scale: v128): v128 {
  return add(sum, mul(scale, f32x4.convert_i32x4_s(integers)));
}

/** out = the sum of the rows of `table` that `count` integers at `rows` name, each row of bytes times its scale. */
export function embed(out: usize, rows: usize, count: usize, table: usize, scales: usize, width: usize): void {
  for (let column: usize = 0; column < width; column += 16) {
    let s0 = all(0), s1 = s0, s2 = s0, s3 = s0;
    for (let at: usize = 0; at < count; at++) {
      const row = load<usize>(rows + at * 4);
      const bytes = v128.load(table + row * width + column), scale = v128.load32_splat(scales + row * 4);
      const low = i16x8.extend_low_i8x16_s(bytes), high = i16x8.extend_high_i8x16_s(bytes);
      s0 = addScaled(s0, i32x4.extend_low_i16x8_s(low), scale);
      s1 = addScaled(s1, i32x4.extend_high_i16x8_s(low), scale);
      s2 = addScaled(s2, i32x4.extend_low_i16x8_s(high), scale);
      s3 = addScaled(s3, i32x4.extend_high_i16x8_s(high), scale);
    }
    const to = out + column * 4;
    v128.store(to, s0); v128.store(to, s1, 16); v128.store(to, s2, 32); v128.store(to, s3, 48);
  }
}

/** out += row. */
export function addFloats(out: usize, row: usize, width: usize): void {
  for (let at: usize = 0; at < width * 4; at += 16) v128.store(out + at, add(v128.load(out + at), v128.load(row + at)));
}

/** Floats to 16-bit fixed point, saturating at ±8. */
export function toFixed(out: usize, floats: usize, width: usize): void {
  const shift = all(ROUNDER);
  for (let at: usize = 0; at < width; at += 8) {
    const low = i32x4.sub(add(mul(v128.load(floats + at * 4), all(ACTIVATION_SCALE)), shift), shift);
    const high = i32x4.sub(add(mul(v128.load(floats + at * 4, 16), all(ACTIVATION_SCALE)), shift), shift);
    v128.store(out + at * 2, i16x8.narrow_i32x4_s(low, high));
  }
}

@inline function addDot(sum: v128, weights: v128, pair: v128): v128 {
  return i32x4.add(sum, i32x4.dot_i16x8_s(weights, pair));
}

@inline function finishBlock(out: usize, base: usize, scales: usize, s0: v128, s1: v128, s2: v128, s3: v128): void {
  v128.store(out, addScaled(v128.load(base), s0, v128.load(scales)));
  v128.store(out, addScaled(v128.load(base, 16), s1, v128.load(scales, 16)), 16);
  v128.store(out, addScaled(v128.load(base, 32), s2, v128.load(scales, 32)), 32);
  v128.store(out, addScaled(v128.load(base, 48), s3, v128.load(scales, 48)), 48);
}

/**
 * out = base + input × weights, for one row of fixed-point numbers. The weights lie in blocks of 16 columns;
 * inside a block, the two weights of one column for a pair of inputs are neighbours.
 */
function rowProduct(out: usize, base: usize, input: usize, weights: usize, scales: usize, inputs: usize, columns: usize): void {
  const end = input + inputs * 2;
  for (let column: usize = 0, w = weights; column < columns * 4; column += 64) {
    let s0 = i32x4.splat(0), s1 = s0, s2 = s0, s3 = s0, x = input;
    do {
      const pair = v128.load32_splat(x), next = v128.load32_splat(x, 4);
      s0 = addDot(addDot(s0, v128.load(w), pair), v128.load(w, 64), next);
      s1 = addDot(addDot(s1, v128.load(w, 16), pair), v128.load(w, 80), next);
      s2 = addDot(addDot(s2, v128.load(w, 32), pair), v128.load(w, 96), next);
      s3 = addDot(addDot(s3, v128.load(w, 48), pair), v128.load(w, 112), next);
      w += 128;
      x += 8;
    } while (x < end);
    finishBlock(out + column, base + column, scales + column, s0, s1, s2, s3);
  }
}

/** As `rowProduct`, for many rows. Two at a time share each load of weights; more would run out of registers. */
export function fixedProduct(
  out: usize, base: usize, input: usize, weights: usize, scales: usize, rows: usize, inputs: usize, columns: usize,
): void {
  const paired = rows & ~1, stride = inputs * 2;
  for (let column: usize = 0; column < columns * 4; column += 64) {
    for (let row: usize = 0; row < paired; row += 2) {
      let p0 = i32x4.splat(0), p1 = p0, p2 = p0, p3 = p0, q0 = p0, q1 = p0, q2 = p0, q3 = p0;
      let w = weights + (column * inputs) / 2, x = input + row * stride, y = x + stride;
      const end = y;
      do {
        const upper = v128.load32_splat(x), lower = v128.load32_splat(y);
        const w0 = v128.load(w), w1 = v128.load(w, 16), w2 = v128.load(w, 32), w3 = v128.load(w, 48);
        p0 = addDot(p0, w0, upper); q0 = addDot(q0, w0, lower);
        p1 = addDot(p1, w1, upper); q1 = addDot(q1, w1, lower);
        p2 = addDot(p2, w2, upper); q2 = addDot(q2, w2, lower);
        p3 = addDot(p3, w3, upper); q3 = addDot(q3, w3, lower);
        w += 64;
        x += 4;
        y += 4;
      } while (x < end);
      const to = out + row * columns * 4 + column;
      finishBlock(to, base + column, scales + column, p0, p1, p2, p3);
      finishBlock(to + columns * 4, base + column, scales + column, q0, q1, q2, q3);
    }
  }
  if (paired < rows) rowProduct(out + paired * columns * 4, base, input + paired * stride, weights, scales, inputs, columns);
}

/**
 * One LSTM step. `gates` holds the forget, output and candidate sums, and is left activated. A unit takes in as much
 * as it forgets, which saves the input gate.
 */
export function cell(gates: usize, before: usize, memory: usize, state: usize, width: usize): void {
  const size = width * 4;
  for (let at: usize = 0; at < size; at += 16) {
    const g = gates + at;
    const forget = sigmoid(v128.load(g)), output = sigmoid(v128.load(g + size));
    const candidate = tanh(v128.load(g + 2 * size));
    const kept = add(candidate, mul(forget, sub(v128.load(before + at), candidate)));
    v128.store(g, forget);
    v128.store(g + size, output);
    v128.store(g + 2 * size, candidate);
    v128.store(memory + at, kept);
    v128.store(state + at, mul(output, kept));
  }
}

/**
 * Runs an LSTM over `count` rows of `gates`, which hold the inputs' share, and adds each state to its row
 * of `out`. Those rows are two states wide, one for each direction. `work` has room for three states.
 */
export function sweep(
  out: usize, gates: usize, weights: usize, scales: usize, work: usize, count: usize, width: usize, backward: bool,
): void {
  const memory = work, state = work + width * 4, fixedState = work + width * 8;
  for (let at = memory; at < state; at += 16) v128.store(at, all(0));
  for (let step: usize = 0; step < count; step++) {
    const row = backward ? count - 1 - step : step;
    const sums = gates + row * width * 12;
    if (step > 0) rowProduct(sums, sums, fixedState, weights, scales, width, 3 * width);
    cell(sums, memory, memory, state, width);
    toFixed(fixedState, state, width);
    addFloats(out + row * width * 8, state, width);
  }
}

/** out[i][j] = the dot product of row i at `left` and row j at `right`. */
export function pairProducts(out: usize, left: usize, right: usize, rows: usize, stride: usize, width: usize): void {
  for (let i: usize = 0; i < rows; i++) {
    for (let j: usize = 0; j < rows; j++) {
      const a = left + i * stride, b = right + j * stride;
      let even = all(0), odd = all(0);
      for (let at: usize = 0; at < width * 4; at += 32) {
        even = add(even, mul(v128.load(a + at), v128.load(b + at)));
        odd = add(odd, mul(v128.load(a + at, 16), v128.load(b + at, 16)));
      }
      const sum = add(even, odd);
      const low = f32x4.extract_lane(sum, 0) + f32x4.extract_lane(sum, 1);
      store<f32>(out + (i * rows + j) * 4, low + f32x4.extract_lane(sum, 2) + f32x4.extract_lane(sum, 3));
    }
  }
}

// For x from -16 to 0, to a float's precision: a power of two, times a polynomial of the rest.
@inline function exp(x: v128): v128 {
  const twos = mul(x, all(1.44269504));
  const rounded = add(twos, all(ROUNDER));
  const rest = sub(twos, sub(rounded, all(ROUNDER)));
  let sum = add(mul(rest, all(1.5353362e-4)), all(1.3398874e-3));
  sum = add(mul(sum, rest), all(9.6184374e-3));
  sum = add(mul(sum, rest), all(5.5503325e-2));
  sum = add(mul(sum, rest), all(0.24022648));
  sum = add(mul(sum, rest), all(0.69314720));
  return i32x4.add(add(mul(sum, rest), all(1)), i32x4.shl(rounded, 23));
}

@inline function swapPairs(x: v128): v128 { return f32x4.shuffle(x, x, 2, 3, 0, 1); }
@inline function swapNeighbours(x: v128): v128 { return f32x4.shuffle(x, x, 1, 0, 3, 2); }

/** Turns any `count` scores into probabilities, in place. One that is 16 below the best gets 0. */
export function softmax(scores: usize, count: usize): void {
  // The floats just after the scores fill the last vector, so they are set aside meanwhile.
  const end = scores + count * 4, after = v128.load(end);
  let best = all(-Infinity), sum = all(0);
  v128.store(end, best);
  for (let at = scores; at < end; at += 16) best = f32x4.pmax(best, v128.load(at));
  best = f32x4.pmax(best, swapPairs(best));
  best = f32x4.pmax(best, swapNeighbours(best));
  for (let at = scores; at < end; at += 16) {
    const gap = sub(v128.load(at), best);
    const share = v128.and(exp(f32x4.pmax(gap, all(-16))), f32x4.ge(gap, all(-16)));
    v128.store(at, share);
    sum = add(sum, share);
  }
  sum = add(sum, swapPairs(sum));
  sum = add(sum, swapNeighbours(sum));
  for (let at = scores; at < end; at += 16) v128.store(at, f32x4.div(v128.load(at), sum));
  v128.store(end, after);
}

// What follows serves training alone.

/** out += a × b. `a` is read with any strides, so it may be a transpose. */
export function product(
  out: usize, outStride: usize, a: usize, aRow: usize, aStep: usize, b: usize, bStride: usize,
  rows: usize, inner: usize, columns: usize,
): void {
  for (let column: usize = 0; column < columns * 4; column += 64) {
    for (let row: usize = 0; row < rows; row += 2) {
      // A last odd row is simply worked out twice.
      const next = min(row + 1, rows - 1);
      const p = out + row * outStride + column, q = out + next * outStride + column;
      let p0 = v128.load(p), p1 = v128.load(p, 16), p2 = v128.load(p, 32), p3 = v128.load(p, 48);
      let q0 = v128.load(q), q1 = v128.load(q, 16), q2 = v128.load(q, 32), q3 = v128.load(q, 48);
      for (let k: usize = 0; k < inner; k++) {
        const x = v128.load32_splat(a + row * aRow + k * aStep), y = v128.load32_splat(a + next * aRow + k * aStep);
        const from = b + k * bStride + column;
        const b0 = v128.load(from), b1 = v128.load(from, 16), b2 = v128.load(from, 32), b3 = v128.load(from, 48);
        p0 = add(p0, mul(x, b0)); p1 = add(p1, mul(x, b1)); p2 = add(p2, mul(x, b2)); p3 = add(p3, mul(x, b3));
        q0 = add(q0, mul(y, b0)); q1 = add(q1, mul(y, b1)); q2 = add(q2, mul(y, b2)); q3 = add(q3, mul(y, b3));
      }
      v128.store(p, p0); v128.store(p, p1, 16); v128.store(p, p2, 32); v128.store(p, p3, 48);
      v128.store(q, q0); v128.store(q, q1, 16); v128.store(q, q2, 32); v128.store(q, q3, 48);
    }
  }
}

/** Back through `cell`: `gates` becomes their gradient, and `dMemory` that of the memory before. */
export function cellBack(gates: usize, before: usize, memory: usize, dState: usize, dMemory: usize, width: usize): void {
  const size = width * 4, one = all(1);
  for (let at: usize = 0; at < size; at += 16) {
    const g = gates + at;
    const forget = v128.load(g), output = v128.load(g + size), candidate = v128.load(g + 2 * size);
    const d = v128.load(dState + at), kept = add(v128.load(dMemory + at), mul(d, output));
    const taken = mul(kept, sub(one, forget));
    v128.store(g, mul(mul(taken, forget), sub(v128.load(before + at), candidate)));
    v128.store(g + size, mul(mul(d, v128.load(memory + at)), mul(output, sub(one, output))));
    v128.store(g + 2 * size, mul(taken, sub(one, mul(candidate, candidate))));
    v128.store(dMemory + at, mul(kept, forget));
  }
}

/** Zeroes a share of the values and scales up the rest. The same seed drops the same ones. */
export function dropOut(values: usize, count: usize, share: f32, seed: i32): void {
  let state = i32x4.mul(i32x4.add(i32x4.splat(seed), i32x4(1, 0x3c6ef372, 0x1b873593, 0x5bd1e995)), i32x4.splat(0x2545f491));
  const limit = i32x4.splat(<i32>(share * 16777216)), scale = all(1 / (1 - share));
  for (let at = values; at < values + count * 4; at += 16) {
    state = v128.xor(state, i32x4.shl(state, 13));
    state = v128.xor(state, i32x4.shr_u(state, 17));
    state = v128.xor(state, i32x4.shl(state, 5));
    v128.store(at, v128.and(mul(v128.load(at), scale), i32x4.ge_s(i32x4.shr_u(state, 8), limit)));
  }
}

/** One step of Adam with weight decay; it clears the gradient. */
export function adam(values: usize, gradient: usize, mean: usize, square: usize, count: usize, rate: f32, decay: f32): void {
  for (let at: usize = 0; at < count * 4; at += 16) {
    // The tiny terms keep idle moments from becoming subnormal, which is slow.
    const g = add(v128.load(gradient + at), all(1e-12));
    const m = add(mul(v128.load(mean + at), all(0.9)), mul(g, all(0.1)));
    const v = add(mul(v128.load(square + at), all(0.98)), mul(mul(g, g), all(0.02)));
    const step = f32x4.div(m, add(f32x4.sqrt(v), all(1e-4)));
    v128.store(values + at, sub(mul(v128.load(values + at), all(1 - rate * decay)), mul(step, all(rate))));
    v128.store(mean + at, m);
    v128.store(square + at, v);
    v128.store(gradient + at, all(0));
  }
}
