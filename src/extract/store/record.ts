// A record is 32-bit words: the count of data words, the string count, the byte length of the strings, the data, the
// length of each string, and the strings as UTF-8. It crosses threads and reaches the cache as it is.
const HEADER = 3;

export class RecordWriter {
  private words = new Int32Array(1 << 16);
  private length = HEADER;
  private readonly strings = new Map<string, number>();

  int(value: number): void {
    if (this.length === this.words.length) this.reserve(1);
    this.words[this.length++] = value;
  }

  flag(value: boolean): void {
    this.int(value ? 1 : 0);
  }

  string(value: string): void {
    let index = this.strings.get(value);
    if (index === undefined) this.strings.set(value, (index = this.strings.size));
    this.int(index);
  }

  stringList(values: readonly string[]): void {
    this.int(values.length);
    for (const value of values) this.string(value);
  }

  ints(values: ArrayLike<number>): void {
    this.int(values.length);
    this.reserve(values.length);
    if (values.length > 0) this.words.set(values, this.length);
    this.length += values.length;
  }

  bytes(values: Uint8Array): void {
    this.int(values.length);
    const size = (values.length + 3) >> 2;
    this.reserve(size);
    new Uint8Array(this.words.buffer).set(values, this.length * 4);
    this.length += size;
  }

  list<Item>(items: readonly Item[], write: (writer: RecordWriter, item: Item) => void): void {
    this.int(items.length);
    for (const item of items) write(this, item);
  }

  optional<Item>(item: Item | undefined, write: (writer: RecordWriter, item: Item) => void): void {
    this.flag(item !== undefined);
    if (item !== undefined) write(this, item);
  }

  /** Ends the record and starts the next. */
  finish(): Int32Array {
    const dataLength = this.length - HEADER;
    let text = '';
    for (const value of this.strings.keys()) {
      this.int(value.length);
      text += value;
    }
    this.reserve(text.length);
    const byteLength = Buffer.from(this.words.buffer).write(text, this.length * 4);
    this.words.set([dataLength, this.strings.size, byteLength]);
    const record = this.words.slice(0, this.length + ((byteLength + 3) >> 2));
    this.length = HEADER;
    this.strings.clear();
    return record;
  }

  private reserve(more: number): void {
    if (this.length + more <= this.words.length) return;
    const words = new Int32Array((this.length + more) * 2);
    words.set(this.words);
    this.words = words;
  }
}

const NO_ITEMS: readonly never[] = [];
const NO_INTS = new Int32Array(0);

/** An array that is pushed to starts with room for 17, and most of these hold one or two items for the whole run. */
function listOf<Item>(length: number): Item[] {
  // oxlint-disable-next-line no-new-array -- `Array.from` is several times slower
  return new Array<Item>(length);
}

export class RecordReader {
  private readonly words: Int32Array;
  private readonly strings: string[] = [];
  private at = HEADER;

  constructor(words: Int32Array) {
    this.words = words;
    const lengths = HEADER + words[0];
    const text = Buffer.from(words.buffer, words.byteOffset + (lengths + words[1]) * 4, words[2]).toString();
    for (let index = 0, start = 0; index < words[1]; index++) {
      this.strings.push(text.slice(start, (start += words[lengths + index])));
    }
  }

  int(): number {
    return this.words[this.at++];
  }

  flag(): boolean {
    return this.words[this.at++] === 1;
  }

  string<Text extends string = string>(): Text {
    return this.strings[this.words[this.at++]] as Text;
  }

  stringList(): readonly string[] {
    const length = this.int();
    if (length === 0) return NO_ITEMS;
    const values = listOf<string>(length);
    for (let at = 0; at < length; at++) values[at] = this.string();
    return values;
  }

  /** A view of the record, not a copy. */
  ints(): Int32Array {
    const length = this.int();
    return length === 0 ? NO_INTS : this.words.subarray(this.at, (this.at += length));
  }

  intList(): readonly number[] {
    const length = this.int();
    if (length === 0) return NO_ITEMS;
    const values = listOf<number>(length);
    for (let at = 0; at < length; at++) values[at] = this.int();
    return values;
  }

  bytes(): Uint8Array {
    const length = this.int();
    const values = new Uint8Array(this.words.buffer, this.words.byteOffset + this.at * 4, length);
    this.at += (length + 3) >> 2;
    return values;
  }

  list<Item>(read: (reader: RecordReader) => Item): readonly Item[] {
    const length = this.int();
    if (length === 0) return NO_ITEMS;
    const items = listOf<Item>(length);
    for (let at = 0; at < length; at++) items[at] = read(this);
    return items;
  }

  optional<Item>(read: (reader: RecordReader) => Item): Item | undefined {
    return this.flag() ? read(this) : undefined;
  }
}
