import http from 'node:http';
import net from 'node:net';

/** Serves `handle({ method, url, headers, body })`, which gives `[status, body, headers]`. */
export async function serve(handle) {
  const server = http.createServer(async (request, response) => {
    const body = Buffer.concat(await request.toArray());
    const { method, headers } = request;
    const [status, answer = '', extra = {}] = await handle({
      method,
      headers,
      body,
      url: new URL(request.url, url),
    });
    const bytes = Buffer.isBuffer(answer) ? answer : Buffer.from(answer && JSON.stringify(answer));
    const type = Buffer.isBuffer(answer) ? 'application/octet-stream' : 'application/json';
    response
      .writeHead(status, { 'content-type': type, 'content-length': bytes.length, ...extra })
      .end(bytes);
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  const url = `http://127.0.0.1:${server.address().port}`;
  const close = () => new Promise((resolve) => server.close(resolve).closeAllConnections());
  return { url, close };
}

/** A server that only counts who connects. Closing it gives the count. */
export async function countConnections() {
  let count = 0;
  const server = net.createServer((socket) => {
    count++;
    socket.destroy();
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  const close = () => new Promise((resolve) => server.close(() => resolve(count)));
  return { port: server.address().port, close };
}
