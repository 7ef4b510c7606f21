type Crc = (bytes: Uint8Array, before?: number) => number;

/** A CRC that starts from zero and takes the high bit first, as Ogg's and FLAC's do. */
export function crcOf(bits: number, polynomial: number): Crc {
  // Kept in the top of 32 bits, so that one loop serves every width.
  const spare = 32 - bits;
  const table = Int32Array.from({ length: 256 }, (_, byte) => {
    let crc = byte << 24;
    for (let bit = 0; bit < 8; bit++) crc = (crc << 1) ^ (crc < 0 ? polynomial << spare : 0);
    return crc;
  });
  return (bytes, before = 0) => {
    let crc = before << spare;
    for (let at = 0; at < bytes.length; at++) crc = (crc << 8) ^ table[(crc >>> 24) ^ bytes[at]!]!;
    return crc >>> spare;
  };
}
