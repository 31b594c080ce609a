/** The methods of platform objects that code imitates without saying so, for libraries that expect the real one. */
const INTERFACES = new Map([
  ['a server response', 'setHeader getHeader getHeaders hasHeader removeHeader appendHeader writeHead write end'],
  ['a Storage', 'getItem setItem removeItem clear key'],
  ['an EventEmitter', 'on once off emit addListener removeListener removeAllListeners listeners listenerCount'],
  ['an EventTarget', 'addEventListener removeEventListener dispatchEvent'],
  ['a Worker or a WebSocket', 'postMessage terminate send close addEventListener removeEventListener'],
  ['a stream', 'write end pipe unpipe pause resume destroy cork uncork setEncoding'],
  ['an observer of the DOM', 'observe unobserve disconnect takeRecords'],
]);
const MIN_SHARED_METHODS = 3;

/** What a class with these members passes for, if `wanted` is a part of the act. */
export function imitatedInterface(members: readonly string[], wanted: string): string | undefined {
  for (const [name, list] of INTERFACES) {
    const shared = list.split(' ').filter((method) => members.includes(method));
    if (shared.length >= MIN_SHARED_METHODS && shared.includes(wanted)) return name;
  }
  return undefined;
}
