import { once } from 'node:events';
import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { errorCode, InputError } from '../input-error';

const HEADERS_MS = 60_000;
const SILENCE_MS = 120_000;

/** A server that takes an upload for as long as its bytes keep coming. Node would end any after five minutes. */
export function createHttpServer(
  answer: (request: IncomingMessage, response: ServerResponse) => void,
  silenceMs = SILENCE_MS,
): Server {
  return createServer({ requestTimeout: 0, headersTimeout: HEADERS_MS }, (request, response) => {
    // The socket's timeout counts from its last byte. With a listener, Node leaves the socket open.
    response.setTimeout(silenceMs, () => {
      if (!request.complete) giveUp(response, silenceMs);
    });
    answer(request, response);
  });
}

/** Writes past the response, which belongs to a handler that is still waiting for the body. */
function giveUp({ socket, headersSent }: ServerResponse, silenceMs: number): void {
  if (headersSent) return void socket?.destroy();
  const body = JSON.stringify({
    error: `Nothing more of the upload came for ${silenceMs / 1000} s. Try again.`,
  });
  const head = `HTTP/1.1 408 Request Timeout\r\nConnection: close\r\nContent-Type: application/json\r\nContent-Length: ${body.length}`;
  socket?.end(`${head}\r\n\r\n${body}`, () => socket.destroy());
}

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
