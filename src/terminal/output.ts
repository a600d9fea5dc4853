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
    for (let index = 0; index < text.length; index++) this.bytes[this.length++] = text.charCodeAt(index);
  }

  number(value: number): void {
    if (value >= 10) this.number((value / 10) | 0);
    this.bytes[this.length++] = 0x30 + (value % 10);
  }

  /** `CSI count final`. */
  csi(count: number, final: string): void {
    this.ascii('\x1b[');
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
