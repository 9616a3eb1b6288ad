/**
 * Decodes LZMA, as Igor Pavlov's lzma-specification.txt defines it: literals and matches, whose
 * bits are range coded with adaptive probabilities.
 */

/** Probabilities are out of 2048, and move by a 32nd of the way at each bit. */
const ONE = 2048;
const STATES = 12;
/** In the states below this one, the last symbol was a literal. */
const AFTER_MATCH = 7;
const POSITIONS = 16;
const LENGTH_CODER = 2 + 2 * 8 * POSITIONS + 256;

// Where each group of probabilities starts in their one array.
const IS_MATCH = 0;
const IS_LONG_REPEAT = IS_MATCH + STATES * POSITIONS;
const IS_REPEAT = IS_LONG_REPEAT + STATES * POSITIONS;
const WHICH_REPEAT = IS_REPEAT + STATES;
const SLOT = WHICH_REPEAT + 3 * STATES;
const NEAR = SLOT + 4 * 64;
const ALIGN = NEAR + 128;
const MATCH_LENGTH = ALIGN + 16;
const REPEAT_LENGTH = MATCH_LENGTH + LENGTH_CODER;
const LITERAL = REPEAT_LENGTH + LENGTH_CODER;

// The range coder's registers. The first two are unsigned.
const RANGE = 0;
const CODE = 1;
const READ = 2;

export class LzmaDecoder {
  private readonly input: Uint8Array;
  private readonly output: Uint8Array;
  /** The bits of the last byte, and of the position, on which a literal's probabilities depend. */
  private readonly contextBits: number;
  private readonly literalMask: number;
  private readonly positionMask: number;
  private readonly probabilities: Uint16Array;
  /** The last four matches' distances, less 1. */
  private readonly distances = [0, 0, 0, 0];
  private state = 0;
  /** The range coder's. A field would box every value that needs all 32 bits. */
  private readonly registers = new Int32Array(3);

  constructor(input: Uint8Array, output: Uint8Array, properties: number) {
    const literalBits = Math.floor(properties / 9) % 5;
    this.input = input;
    this.output = output;
    this.contextBits = properties % 9;
    this.literalMask = (1 << literalBits) - 1;
    this.positionMask = (1 << Math.floor(properties / 45)) - 1;
    const count = LITERAL + (0x300 << (this.contextBits + literalBits));
    this.probabilities = new Uint16Array(count).fill(ONE / 2);
  }

  /** Decodes the chunk that starts at `source` into the output from `start` up to `end`. */
  decode(source: number, start: number, end: number): void {
    const { input, output, distances } = this;
    const code = new DataView(input.buffer, input.byteOffset).getInt32(source + 1);
    this.registers.set([-1, code, source + 5]);
    let at = start;
    while (at < end) {
      const position = at & this.positionMask;
      if (this.bit(IS_MATCH + this.state * POSITIONS + position)) {
        const repeats = this.bit(IS_REPEAT + this.state);
        const stop = at + (repeats ? this.repeat(position) : this.match(position));
        const back = distances[0] + 1;
        for (; at < stop; at++) output[at] = output[at - back];
      } else {
        output[at] = this.literal(at);
        at++;
      }
    }
  }

  private literal(at: number): number {
    const { output, state, contextBits } = this;
    const last = at ? output[at - 1] : 0;
    const context = ((at & this.literalMask) << contextBits) + (last >> (8 - contextBits));
    const base = LITERAL + 0x300 * context;
    // After a match, the byte that would have continued it predicts bits until one differs.
    let predicts = state >= AFTER_MATCH;
    const predicted = predicts ? output[at - this.distances[0] - 1] : 0;
    let symbol = 1;
    for (let place = 7; place >= 0; place--) {
      const expected = (predicted >> place) & 1;
      const bit = this.bit(base + symbol + (predicts ? (1 + expected) << 8 : 0));
      symbol = 2 * symbol + bit;
      predicts &&= bit === expected;
    }
    this.state = Math.max(0, state - (state < 10 ? 3 : 6));
    return symbol & 0xff;
  }

  /** Reads a match at a new distance, and returns its length. */
  private match(position: number): number {
    const length = this.length(MATCH_LENGTH, position);
    this.remember(this.distance(length), 3);
    this.state = this.state < AFTER_MATCH ? 7 : 10;
    return length;
  }

  /** Reads a match at one of the last four distances, and returns its length. */
  private repeat(position: number): number {
    const { state } = this;
    let which = 0;
    while (which < 3 && this.bit(WHICH_REPEAT + which * STATES + state)) which++;
    if (which === 0 && !this.bit(IS_LONG_REPEAT + state * POSITIONS + position)) {
      this.state = state < AFTER_MATCH ? 9 : 11;
      return 1;
    }
    this.remember(this.distances[which], which);
    this.state = state < AFTER_MATCH ? 8 : 11;
    return this.length(REPEAT_LENGTH, position);
  }

  /** Puts a distance first, in place of the one at `dropped`. */
  private remember(distance: number, dropped: number): void {
    const { distances } = this;
    for (let i = dropped; i > 0; i--) distances[i] = distances[i - 1];
    distances[0] = distance;
  }

  private length(coder: number, position: number): number {
    if (!this.bit(coder)) return 2 + this.tree(coder + 2 + 8 * position, 3);
    if (!this.bit(coder + 1)) return 10 + this.tree(coder + 2 + 8 * (POSITIONS + position), 3);
    return 18 + this.tree(coder + 2 + 16 * POSITIONS, 8);
  }

  private distance(length: number): number {
    const slot = this.tree(SLOT + 64 * Math.min(length - 2, 3), 6);
    if (slot < 4) return slot;
    const bits = (slot >> 1) - 1;
    const least = (2 | (slot & 1)) << bits;
    if (slot < 14) return least + this.reversedTree(NEAR + least - slot, bits);
    let middle = 0;
    for (let i = 4; i < bits; i++) middle = 2 * middle + this.evenBit();
    return least + 16 * middle + this.reversedTree(ALIGN, 4);
  }

  /** A number, high bit first, each bit predicted by those before it. */
  private tree(base: number, bits: number): number {
    let node = 1;
    for (let i = 0; i < bits; i++) node = 2 * node + this.bit(base + node);
    return node - (1 << bits);
  }

  private reversedTree(base: number, bits: number): number {
    const forwards = this.tree(base, bits);
    let value = 0;
    for (let i = 0; i < bits; i++) value = 2 * value + ((forwards >> i) & 1);
    return value;
  }

  private bit(index: number): number {
    const { probabilities, registers } = this;
    const zero = probabilities[index];
    const lower = Math.imul(registers[RANGE] >>> 11, zero);
    const bit = this.split(lower, (registers[RANGE] - lower) | 0);
    probabilities[index] = bit ? zero - (zero >> 5) : zero + ((ONE - zero) >> 5);
    return bit;
  }

  private evenBit(): number {
    const half = this.registers[RANGE] >>> 1;
    return this.split(half, half);
  }

  /** Whether the code lies in the lower or the upper part of the range, which that part becomes. */
  private split(lower: number, upper: number): number {
    const { registers } = this;
    const bit = registers[CODE] >>> 0 < lower >>> 0 ? 0 : 1;
    let range = bit ? upper : lower;
    let code = bit ? (registers[CODE] - lower) | 0 : registers[CODE];
    if (range >>> 24 === 0) {
      range <<= 8;
      code = (code << 8) | this.input[registers[READ]++];
    }
    registers[RANGE] = range;
    registers[CODE] = code;
    return bit;
  }
}
