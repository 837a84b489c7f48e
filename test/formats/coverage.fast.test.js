import { mergeCoverage, parseCobertura, parseLcov } from '../../src/formats/coverage.js';

const cobertura = (classes) =>
  `<coverage><packages><package><classes>${classes}</classes></package></packages></coverage>`;

test('lcov is read with its checksums, comments, odd counts and repeated files', () => {
  const rows = [
    '#note',
    'TN:a',
    'SF:a b.c',
    'FN:1,f',
    'DA:1,0,c2hh',
    'DA:2,1.0e+19',
    'DA:3,-1',
    'DA:4,NaN',
  ];
  const again = ['BRDA:1,0,0,-', 'end_of_record', ' SF:a b.c\r', 'DA:1,2\r', 'end_of_record'];
  expect(parseLcov([...rows, ...again].join('\n'))).toEqual([
    { path: 'a b.c', covered: 2, total: 4, ran: [1, 2], missed: [3, 4] },
  ]);
});

test.each([
  ['SF:a\nDA:1,1\nend_of_record\nSF:b\nDA:1,1\n', /cut short in the record of b/],
  ['SF:a\nDA:1,1\nSF:b\nDA:1,1\nend_of_record\n', /cut short in the record of a/],
  ['SF:a\nDA:1\nend_of_record\n', /broken at line 2/],
  ['SF:a\nend_of_record\nDA:1,1\n', /broken at line 3/],
  ['mode: set\na.go:1.1,2.2 1 1\n', /not lcov but a Go cover profile/],
  [cobertura(''), /not lcov but XML/],
])('%j is refused as lcov', (text, cause) => {
  expect(() => parseLcov(text)).toThrow(cause);
});

test('the classes of one file add up, and a line of a method counts once', () => {
  const { files } = parseCobertura(
    cobertura(`<class filename="A.java"><methods><method><lines><line number="1" hits="0"/></lines></method></methods>
      <lines><line number="1" hits="0"/><line number="2" hits="0"/></lines></class>
      <class filename="A.java"><lines><line number="2" hits="3"/></lines></class>`),
  );
  expect(mergeCoverage(files)).toEqual([
    { path: 'A.java', covered: 1, total: 2, ran: [2], missed: [1] },
  ]);
});

test.each([
  [
    '<coverage><project><file name="a"><class name="A"/><line num="1" count="1"/></file></project></coverage>',
    /but Clover XML/,
  ],
  [
    '<coverage version="1"><file path="a"><lineToCover lineNumber="1"/></file></coverage>',
    /no <packages>/,
  ],
  ['<report name="a"/>', /but JaCoCo XML/],
  [cobertura('<class><line number="1" hits="1"/></class>'), /outside a class with a filename/],
  [cobertura('<class filename=""><line number="1" hits="1"/></class>'), /empty filename/],
  [
    cobertura('<class filename="a"><line number="1"/></class>'),
    /line of a with no number or no hits/,
  ],
  [cobertura('').slice(0, -5), /broken or cut short/],
])('%s is refused as Cobertura', (text, cause) => {
  expect(() => parseCobertura(text)).toThrow(cause);
});
