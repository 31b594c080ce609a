const TEST_FILE =
  /(?:^|\/)(?:tests?|test-d|e2e|__(?:tests?|mocks|fixtures|testfixtures)__)\/|[.-](?:test|spec)(?:-d)?\.\w+$|\.(?:cy|e2e)\.\w+$/;
const TYPE_TEST =
  /(?:^|\/)(?:test-d|tests?\/(?:types?|ts|typescript|typings)|types?-?tests?|__type_?tests__|dts-test)\/|[.-](?:test-d|spec-d|tst|types?[.-]test|typetest)\./;

/** Whether a file is a test or serves one, as far as its path tells. */
export function isTestPath(path: string): boolean {
  return TEST_FILE.test(path);
}

/** Whether a file is there for the compiler to check, as far as its path tells. */
export function isTypeTestPath(path: string): boolean {
  return TYPE_TEST.test(path);
}
