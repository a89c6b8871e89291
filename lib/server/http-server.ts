import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http';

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
