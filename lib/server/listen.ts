import { once } from 'node:events';
import type { Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { InputError } from '../input-error';
import { errorCode } from './error-code';

/** Starts listening, and returns the address to open. */
export async function listen(server: Server, port: number, host: string): Promise<string> {
  try {
    await once(server.listen(port, host), 'listening');
  } catch (error) {
    const code = errorCode(error);
    if (code === 'EADDRINUSE') throw new InputError(`Port ${port} is in use. Choose another with --port.`);
    if (code === 'EACCES')
      throw new InputError(`Port ${port} needs more rights than you have. Choose another with --port.`);
    throw new InputError(`Trasa cannot listen on ${host} (${code}). Give --host an address of this machine.`);
  }
  const name = ['0.0.0.0', '::'].includes(host) ? 'localhost' : host.includes(':') ? `[${host}]` : host;
  return `http://${name}:${(server.address() as AddressInfo).port}`;
}
