/** Terminals drop longer addresses. */
const MAX_LENGTH = 2000;

const percentEncode = (text: string): string =>
  Buffer.from(text).toString('hex').toUpperCase().replace(/../g, '%$&');

/** An address in the form that OSC 8 allows, which is printable ASCII. Undefined if it cannot be a link. */
export function linkAddress(address: unknown): string | undefined {
  if (typeof address !== 'string' || address === '') return undefined;
  if (address.length > MAX_LENGTH || /[\0-\x1f\x7f-\x9f]/.test(address)) return undefined;
  const encoded = address.replace(/[^!-~]+/g, percentEncode);
  return encoded.length > MAX_LENGTH ? undefined : encoded;
}
