import { isIP } from 'node:net';

/** Takes a name or an address, with or without the brackets of a URL. */
export function isLoopback(host: string): boolean {
  return ['localhost', '::1', '[::1]'].includes(host) || (isIP(host) === 4 && host.startsWith('127.'));
}

/** The name in a Host header, in lower case and without the port. */
export function hostName(header: string): string {
  return header.toLowerCase().replace(/:\d*$/, '');
}

export function isAddress(host: string): boolean {
  return isIP(host.replace(/^\[(.*)\]$/, '$1')) !== 0;
}
