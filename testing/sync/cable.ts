import { once } from 'node:events';
import { connect, createServer, type AddressInfo, type Socket } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';

export type Cable = Awaited<ReturnType<typeof cableTo>>;

const PACKET_BYTES = 1400;

/** A way to a test server that can be slow, stall or be cut. `url` leads through it. */
export async function cableTo(target: string, { bytesPerSecond = Infinity } = {}) {
  let far = new URL(target);
  const sockets = new Set<Socket>();
  let isCut = false;
  let stalled: Promise<void> | undefined;
  let endStall = () => {};

  /** A stall holds back the end of a connection too, as a network that drops every packet does. */
  async function carry(from: Socket, to: Socket) {
    sockets.add(from.on('error', () => undefined));
    const step = bytesPerSecond === Infinity ? Infinity : PACKET_BYTES;
    let dueAt = 0;
    try {
      for await (const chunk of from) {
        dueAt = Math.max(dueAt, performance.now());
        for (let at = 0; at < chunk.length; at += step) {
          const packet = chunk.subarray(at, at + step);
          dueAt += (1000 * packet.length) / bytesPerSecond;
          if (dueAt > performance.now()) await sleep(dueAt - performance.now());
          await stalled;
          await new Promise((written) => to.write(packet, written));
        }
      }
    } catch {
      // It was reset, which ends it just as well.
    }
    await stalled;
    sockets.delete(from);
    to.destroy();
  }

  const server = createServer({ noDelay: true }, (near) => {
    if (isCut) return void near.destroy();
    const onward = connect({ host: far.hostname, port: Number(far.port), noDelay: true });
    void carry(near, onward);
    void carry(onward, near);
  });
  await once(server.listen(0, '127.0.0.1').unref(), 'listening');
  const url = new URL(target);
  url.port = String((server.address() as AddressInfo).port);
  return {
    url: url.href.replace(/\/$/, ''),
    cut() {
      isCut = true;
      for (const socket of sockets) socket.destroy();
    },
    /** Nothing gets through and nobody is told, until it is mended. Then all of it arrives. */
    stall() {
      stalled ??= new Promise((resolve) => (endStall = resolve));
    },
    mend() {
      isCut = false;
      stalled = undefined;
      endStall();
    },
    /** For a server that has started again on another port. */
    leadTo(address: string) {
      far = new URL(address);
    },
  };
}
