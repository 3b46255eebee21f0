/**
 * How the panel and `lockstep mcp` find each other. The manifest must name each
 * port, so there are few; a server takes the first that is free.
 */
export const BRIDGE_PORTS = [38417, 38418, 38419, 38420] as const;

/** Without the letters and digits that are mistaken for one another. */
export const CODE_ALPHABET = 'ABCDEFGHJKMNPQRSTVWXYZ23456789';

export const SECRET_LENGTH = 8;

/** Why the server closes a connection, as WebSocket close codes. */
export const CLOSE_CODES = {
  wrongCode: 4001,
  locked: 4002,
  replaced: 4003,
} as const;

/** The server's first message, once the code is right. */
export const PAIRED = 'paired';

/** A code is the number of the port, then the secret: `1-ABCD-EFGH`. */
export function pairingCode(port: number, secret: string): string {
  const number = BRIDGE_PORTS.findIndex((known) => known === port) + 1;
  return `${number}-${secret.slice(0, 4)}-${secret.slice(4)}`;
}

export function parsePairingCode(
  text: string,
): { port: number; secret: string } | undefined {
  const plain = text.toUpperCase().replace(/[\s-]/g, '');
  const port = BRIDGE_PORTS[Number(plain[0]) - 1];
  const secret = plain.slice(1);
  const isWhole = secret.length === SECRET_LENGTH && /^[A-Z\d]+$/.test(secret);
  return port !== undefined && isWhole ? { port, secret } : undefined;
}
