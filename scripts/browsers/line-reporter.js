import { basename } from 'node:path';

const testsIn = (suite) => (suite ? [...suite.tests, ...suite.suites.flatMap(testsIn)] : []);

function tally(sessions) {
  const tests = sessions.flatMap(({ testResults }) => testsIn(testResults));
  const passed = tests.filter((test) => test.passed).length;
  const skipped = tests.filter((test) => test.skipped || !(test.passed || test.error)).length;
  const broken = sessions.filter(({ errors }) => errors.length).length;
  return `${passed} passed, ${tests.length - passed - skipped + broken} failed, ${skipped} skipped`;
}

/** A line for each file as it ends, with its seconds, so that several runners can share a terminal. */
export function lineReporter(engine) {
  let last = Date.now();
  return {
    reportTestFileResults({ sessionsForTestFile, testFile }) {
      const seconds = Math.round((Date.now() - last) / 1000);
      last = Date.now();
      console.log(`${engine} ${basename(testFile)}: ${tally(sessionsForTestFile)} (${seconds} s)`);
    },
    stop: ({ sessions }) => console.log(`${engine}, in all: ${tally(sessions)}`),
  };
}
