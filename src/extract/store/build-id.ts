declare const BUILD_HASH: string | undefined;

/** A hash of coppice's code, which the build fills in. Undefined when running from source. */
export const BUILD_ID: string | undefined = typeof BUILD_HASH === 'string' ? BUILD_HASH : undefined;
