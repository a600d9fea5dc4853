const ZERO = 0x30;

/** A growing buffer of bytes for the terminal. It is reused, so a frame allocates nothing. */
export class Output {
  bytes = Buffer.allocUnsafeSlow(65_536);
  length = 0;

  /** Makes room. The other methods do not check, to keep them small. */
  reserve(count: number): void {
    if (this.length + count <= this.bytes.length) return;
    const larger = Buffer.allocUnsafeSlow((this.length + count) * 2);
    this.bytes.copy(larger, 0, 0, this.length);
    this.bytes = larger;
  }

  byte(value: number): void {
    this.bytes[this.length++] = value;
  }

  ascii(text: string): void {
    const { bytes, length } = this;
    for (let index = 0; index < text.length; index++) bytes[length + index] = text.charCodeAt(index);
    this.length = length + text.length;
  }

  number(value: number): void {
    if (value >= 1000) return this.ascii(String(value));
    const { bytes } = this;
    let { length } = this;
    // Below 1,000 these divide by 10 and by 100. A real division would have V8 compute with fractions.
    const tens = (value * 205) >> 11;
    const hundreds = (value * 41) >> 12;
    if (hundreds > 0) bytes[length++] = ZERO + hundreds;
    if (tens > 0) bytes[length++] = ZERO + tens - hundreds * 10;
    bytes[length++] = ZERO + value - tens * 10;
    this.length = length;
  }

  /** One parameter of a control sequence, with the `;` after it. */
  parameter(value: number): void {
    this.number(value);
    this.bytes[this.length++] = 0x3b;
  }

  /** `CSI`, which starts a control sequence. */
  beginSequence(): void {
    this.bytes[this.length] = 0x1b;
    this.bytes[this.length + 1] = 0x5b;
    this.length += 2;
  }

  /** `CSI count final`. */
  csi(count: number, final: string): void {
    this.beginSequence();
    this.number(count);
    this.ascii(final);
  }

  /** A character of the Basic Multilingual Plane beyond ASCII, as UTF-8. */
  character(code: number): void {
    if (code < 0x800) this.byte(0xc0 | (code >> 6));
    else {
      this.byte(0xe0 | (code >> 12));
      this.byte(0x80 | ((code >> 6) & 0x3f));
    }
    this.byte(0x80 | (code & 0x3f));
  }

  text(text: string): void {
    this.length += this.bytes.write(text, this.length);
  }
}
