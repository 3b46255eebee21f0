import { once } from 'node:events';
import {
  createServer,
  type IncomingMessage,
  type ServerResponse,
} from 'node:http';
import type { AddressInfo } from 'node:net';
import { WebSocketServer, type WebSocket } from 'ws';
import { saveFile } from '../saved-file/rest-file';
import type { SimulatedFile } from '../file/simulated-file';
import { createCodec } from '../message-codec';
import type { RunningPlugin } from '../sandbox/open-plugin';
import { FONT_FOLDER, INTER_FACES } from './inter-font';
import { pageMessageSchema } from './protocol';
import { sendFont } from './send-font';
import { Visit, type VisitOptions } from './visit';

export interface PreviewOptions extends VisitOptions {
  bundles: { main: string; ui: string; page: string };
  /** Any free port if left out. */
  port?: number;
}

export interface Preview {
  url: string;
  file: SimulatedFile;
  /** The plugin of the latest page load; undefined before the first. */
  readonly plugin: RunningPlugin | undefined;
  close(): Promise<void>;
}

const LOOPBACK = '127.0.0.1';

const PAGE = `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Lockstep in a simulated Figma file</title>
<link rel="icon" href="data:,">
<body><script src="/preview.js"></script></body>
</html>`;

/** Serves the built plugin inside a simulated file, on loopback only. */
export async function startPreview(options: PreviewOptions): Promise<Preview> {
  const server = createServer((request, response) =>
    respond(options, request, response),
  );
  await once(server.listen(options.port ?? 0, LOOPBACK), 'listening');
  const sockets = new WebSocketServer({
    server,
    // Any website may open a socket to loopback, so only our own page is let in.
    verifyClient: ({ req }: { req: IncomingMessage }) =>
      isForUs(req) && req.headers.origin === `http://${req.headers.host}`,
  });

  let visit: Visit | undefined;
  sockets.on('connection', (socket) => {
    visit?.end();
    for (const other of sockets.clients) {
      if (other !== socket)
        other.close(1000, 'The preview is open in another tab.');
    }
    visit = startVisit(options, socket);
  });

  return {
    url: `http://${LOOPBACK}:${(server.address() as AddressInfo).port}/`,
    file: options.file,
    get plugin() {
      return visit?.plugin;
    },
    async close() {
      visit?.end();
      for (const socket of sockets.clients) socket.terminate();
      sockets.close();
      const closed = new Promise((resolve) => server.close(resolve));
      server.closeAllConnections();
      await closed;
    },
  };
}

function startVisit(options: VisitOptions, socket: WebSocket): Visit {
  const codec = createCodec();
  const visit = new Visit(options, (message) =>
    socket.send(codec.encode(message)),
  );
  const receive = async (text: string): Promise<void> =>
    visit.receive(pageMessageSchema.parse(codec.decode(text)));
  socket.on('message', (data) => {
    receive(String(data)).catch((error) => visit.report(error));
  });
  socket.on('error', (error) => console.error(error.message));
  socket.on('close', () => visit.end());
  return visit;
}

/** A foreign Host header means that a website has pointed its name at us. */
function isForUs({ headers, socket }: IncomingMessage): boolean {
  const hosts = [LOOPBACK, 'localhost'].map(
    (name) => new URL(`http://${name}:${socket.localPort}`).host,
  );
  return hosts.includes(headers.host ?? '');
}

function respond(
  { bundles, file }: PreviewOptions,
  request: IncomingMessage,
  response: ServerResponse,
): void {
  const send = (status: number, type: string, body: string): void => {
    response.writeHead(status, {
      'Content-Type': `${type}; charset=utf-8`,
      'Cache-Control': 'no-store',
      'Content-Security-Policy': "frame-ancestors 'none'",
      'X-Content-Type-Options': 'nosniff',
    });
    response.end(body);
  };
  if (!isForUs(request)) return send(403, 'text/plain', 'Unknown host');
  const path = request.url?.split('?')[0];
  const face = INTER_FACES.find(({ file }) => path === FONT_FOLDER + file);
  if (face) return void sendFont(face.file, response);
  switch (path) {
    case '/':
      return send(200, 'text/html', PAGE);
    case '/preview.js':
      return send(200, 'text/javascript', bundles.page);
    case '/file.json':
      return send(
        200,
        'application/json',
        JSON.stringify(saveFile(file), null, 2),
      );
    default:
      return send(404, 'text/plain', 'Not found');
  }
}
