// A lone cell at the top of a table is a title or a vertex. Whichever way it is read, a guess must raise a doubt.
import { expect, test } from 'vitest';
import { read } from './support';

const TRIANGLE = 'ann,bob\nbob,cy\ncy,ann\n';
const CALLS = 'ann,bob,1\nbob,cy,2\ncy,ann,3\n';
const ENROLMENTS = 'Enrolments 2024\nstudent,exam\ns1,Law\ns1,Art\ns2,Law\ns2,Music\n';

/** The numbers of vertices and edges, and the doubts. */
async function outcomeOf(content, options) {
  const { graph, warnings } = await read('g.csv', content, options);
  return { sizes: [graph.vertexCount, graph.edgeCount], doubts: warnings.filter(({ doubt }) => doubt) };
}

/** Each case gives the sizes as read, and then those that each remedy leads to. */
test.each([
  [`Calls\ngene1,gene2,r\n${CALLS}`, {}, [3, 3], [3, 3], [6, 4]],
  [`Calls,,\ncaller,called,minutes\n${CALLS}`, {}, [3, 3], [3, 3], [6, 4]],
  [`Calls\nMarch 2024,,\ncaller,called,minutes\n${CALLS}`, {}, [3, 3], [3, 3], [7, 4]],
  [`Survey\nPerson A,Person B\n${TRIANGLE}dan\n`, {}, [4, 3], [4, 3], [7, 4]],
  [`TP63\nBRCA1,BRCA2\n${TRIANGLE}`, {}, [3, 3], [3, 3], [6, 4]],
  [`Staff list,\nEmployee,Manager\n${TRIANGLE}`, {}, [6, 4], [3, 3]],
  [`Staff\nEmployee,Manager\n${TRIANGLE}`, { sourceColumn: 1, targetColumn: 2 }, [6, 4], [3, 3]],
  [`Staff\nEmployee,Manager\n${TRIANGLE}`, { header: true }, [5, 4], [3, 3]],
  [ENROLMENTS, { format: 'groups', vertexColumn: 2 }, [4, 2], [3, 2]],
  ['Law,\nArt,s1\nMusic,s1\nArt,s2\n', { format: 'groups', vertexColumn: 1 }, [3, 1], [2, 1]],
])('%j with %j raises a doubt, which each remedy settles', async (content, options, sizes, ...mended) => {
  const outcome = await outcomeOf(content, options);
  expect(outcome).toMatchObject({ sizes, doubts: [{ doubt: true }] });
  const tried = outcome.doubts[0].remedies.map((remedy) => outcomeOf(content, { ...options, ...remedy.options }));
  expect(await Promise.all(tried)).toEqual(mended.map((each) => ({ sizes: each, doubts: [] })));
});

test.each([
  [`Calls in March\ncaller,called,minutes\n${CALLS}`, { header: true }, [3, 3]],
  [`person\n${TRIANGLE}`, { header: true }, [3, 3]],
  [`zoe\n${TRIANGLE}`, {}, [4, 3]],
  ['v0\nv1,v2,1\nv3,v4,2\n', {}, [5, 2]],
  [ENROLMENTS, { format: 'groups', vertexColumn: 'exam' }, [3, 2]],
  ['Sites\nname,kind,x,y\na,p,1,2\nb,q,3,4\n', { format: 'points', maxValue: 5 }, [2, 1]],
])('%j with %j is read without a doubt', async (content, options, sizes) => {
  expect(await outcomeOf(content, options)).toEqual({ sizes, doubts: [] });
});

test('a note of two cells below a title raises a doubt', async () => {
  const { doubts } = await outcomeOf(`Class survey,\nDate:,2024-03-01\nPerson A,Person B\n${TRIANGLE}`, {});
  expect(doubts).toMatchObject([{ code: 'possible-header', line: 2 }]);
});
