import { expect, test } from 'vitest';
import { surveyedStartAt } from '../../src/state/optimizers/starts';
import { lastIteration } from '../../src/state/optimizers/timeline';
import { expectIdle, makeStores, pause, when } from '../support/stores';

const WINDOW = [
  [-5, 5],
  [-5, 5],
];
const ELSEWHERE = [
  [0, 20],
  [0, 20],
];

function setUp(inputs = {}) {
  const stores = makeStores({
    problem: 'himmelblau',
    methods: ['bfgs'],
    'step-size': 0.01,
    ...inputs,
  });
  const { optimizers } = stores;
  const { runs, starts } = optimizers;
  async function outcomes() {
    const { tracks } = await when(
      runs,
      (state) => !state.isStale && state.tracks.every(({ outcome }) => outcome),
    );
    return tracks.map(({ outcome }) => outcome);
  }
  const surveyed = async () => (await when(starts, (state) => state.progress === undefined)).survey;
  return { ...stores, ...optimizers, outcomes, surveyed, leave: optimizers.activate() };
}

test('a drag runs few of its starts, and ends on the last', async () => {
  const { settings, workers, outcomes } = setUp({ start: [2.5, 2.5] });
  expect([...(await outcomes())[0].x]).toEqual([expect.closeTo(3, 4), expect.closeTo(2, 4)]);
  for (let x = 3; x >= -3; x -= 0.25) settings.change({ start: [x, 3] });
  expect((await outcomes())[0].x[0]).toBeCloseTo(-2.805118, 4);
  expect(workers.started.filter((job) => job === 'optimize').length).toBeLessThanOrEqual(3);
});

test('a pan draws the map again, and runs no method', async () => {
  const { settings, workers, runs, outcomes } = setUp();
  await outcomes();
  settings.change({ window: ELSEWHERE });
  await when(runs, ({ contours }) => contours?.window[0][1] === 20);
  expect(workers.started.filter((job) => job === 'optimize')).toHaveLength(1);
});

test('the timeline opens playing, waits behind another view, and stops at the end', async () => {
  const { settings, optimizers, runs, timeline, outcomes, leave } = setUp();
  await outcomes();
  expect(timeline.getState().isPlaying).toBe(true);
  // One tick from here passes the last iteration.
  const nearEnd = lastIteration(runs.getState().tracks) - 0.01;
  timeline.seek(nearEnd);
  timeline.play();
  leave();
  await pause(150);
  expect(timeline.getState()).toEqual({ iteration: nearEnd, isPlaying: true });
  optimizers.activate();
  expect((await when(timeline, ({ isPlaying }) => !isPlaying)).iteration).toBeNull();

  timeline.seek(2);
  settings.change({ start: [1, 1] });
  expect(timeline.getState()).toEqual({ iteration: null, isPlaying: false });
  settings.change({ problem: 'rosenbrock', start: null });
  expect(timeline.getState()).toEqual({ iteration: 0, isPlaying: true });
});

test('a link’s iteration outlasts its problem and start, but not the user’s next start', () => {
  const { settings, timeline } = setUp();
  settings.show({ problem: 'beale', start: [1, 1], iteration: 6 });
  expect(timeline.getState()).toEqual({ iteration: 6, isPlaying: false });
  timeline.seek(7);
  expect(settings.getState().iteration).toBe(7);
  settings.change({ start: [2, 1] });
  expect([settings.getState().iteration, timeline.getState().iteration]).toEqual([null, null]);
  settings.change({ focus: 'bfgs' });
  expect(timeline.getState()).toEqual({ iteration: 0, isPlaying: true });
});

test('many starts outlast a pan, a replay and another view, but not another problem', async () => {
  const { settings, optimizers, starts, outcomes, surveyed, leave } = setUp();
  starts.run(WINDOW);
  settings.change({ window: ELSEWHERE });
  const survey = await surveyed();
  expect([survey.minimumCount, survey.window]).toEqual([4, WINDOW]);

  expect(surveyedStartAt(survey, [6, 0])).toBeUndefined();
  const start = surveyedStartAt(survey, [-4.99, -4.8]);
  expect(start).toEqual([-4.875, -4.875]);
  settings.change({ start, window: null });
  expect((await outcomes())[0].value).toBe(survey.methods[0].endings[0].value);
  leave();
  optimizers.activate();
  expect(starts.getState().survey).toBe(survey);

  settings.change({ problem: 'rosenbrock' });
  expect(starts.getState().survey).toBeUndefined();
});

test('many starts pause behind another view, and free their workers at the end', async () => {
  const { workers, optimizers, starts, surveyed, leave } = setUp();
  starts.run(WINDOW);
  await expect.poll(() => workers.started, { interval: 1 }).toContain('starts');
  leave();
  await expectIdle(workers);
  expect(starts.getState().progress).toBeLessThan(1);
  optimizers.activate();
  expect((await surveyed()).methods[0].endings).toHaveLength(1_600);
  expect([...workers.alive.values()].toSorted()).toEqual(['contours', 'optimize']);
});

test('a store starts nothing before it is activated, or after it is disposed of', async () => {
  const { settings, workers, optimizers } = makeStores();
  await pause();
  expect(workers.started).toEqual([]);
  optimizers.settings.change({ 'step-size': 0.01 });
  optimizers.activate();
  optimizers.starts.run(WINDOW);
  await expect.poll(() => workers.started, { interval: 1 }).toContain('starts');
  optimizers.dispose();
  settings.change({ problem: 'himmelblau' });
  optimizers.activate();
  optimizers.starts.run(WINDOW);
  await expectIdle(workers);
  expect(workers.alive.size).toBe(0);
});

test('many starts fix the step size that is shown, so that a replay has it too', async () => {
  const { settings, runs, starts, outcomes, surveyed } = setUp({ 'step-size': null });
  await outcomes();
  const shown = runs.getState().landscape.stepSize;
  starts.run(WINDOW);
  expect(await surveyed()).toBeDefined();
  expect(settings.getState()['step-size']).toBe(shown);
});

test('gradient descent with momentum is named as that', async () => {
  const { runs, outcomes } = setUp({ methods: ['gradient-descent'], momentum: 0.9 });
  await outcomes();
  expect(runs.getState().tracks[0].name).toBe('Gradient descent + momentum');
});
