import { createReadStream, statSync } from 'node:fs';
import { extname, join, resolve, sep } from 'node:path';

const types = {
  '.css': 'text/css',
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript',
  '.json': 'application/json',
  '.mjs': 'text/javascript',
  '.png': 'image/png',
  '.svg': 'image/svg+xml',
};

function statOf(path) {
  try {
    return statSync(path);
  } catch {
    return undefined;
  }
}

/** Answers with the file at `path` below `folder`, or with 404. A folder gives its `index.html`. */
export function sendFile(response, folder, path) {
  let file = join(resolve(folder), path);
  if (statOf(file)?.isDirectory()) file = join(file, 'index.html');
  if (!file.startsWith(resolve(folder) + sep) || !statOf(file)?.isFile()) {
    return response.writeHead(404, { 'content-type': 'text/plain' }).end('Not found');
  }
  response.writeHead(200, { 'content-type': types[extname(file)] ?? 'application/octet-stream' });
  return createReadStream(file).pipe(response);
}
