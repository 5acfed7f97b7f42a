// Ordinary exports that resemble tables of another layout.
import { describe } from 'vitest';
import { filesNamed } from './support';

const csv = filesNamed('g.csv');
const txt = filesNamed('g.txt');
const half = filesNamed('g.csv', { minValue: 0.5 });

describe('pandas', () => {
  csv.reads('an edge that is spelled as the headings', ',0,1\n0,0,1\n1,0,2\n2,1,2\n', '0~1|0~2|1~2');
  csv.reads('joined files', ',0,1\n0,0,2\n1,1,2\n,0,1\n0,2,3\n', '0~2|1~2|2~3', /^4: skipped 1 repeat/);
  csv.reads('three edges, which are square', ',0,1,2\n0,5,6,0.6\n1,6,7,0.1\n2,5,7,0.9\n', '5~6|5~7|6~7');
  csv.reads('three named edges', ',0,1,2\n0,a,b,0.6\n1,b,c,0.1\n2,a,c,0.9\n', 'a~b|a~c|b~c');
  csv.reads('an index saved twice', ',Unnamed: 0,u,v\n0,0,7,8\n1,1,8,9\n2,2,7,9\n', '7~8|7~9|8~9');
  const floats = '1,2,0.5\n1,3,0.6\n2,3,0.1\n2,4,0.2\n3,4,1.0\n';
  half.reads('numbered columns', `0,1,2\n${floats}`, '1~2|1~3|3~4', /^1: skipped the first row/);
  half.reads('a stack with named axes', `gene,gene,0\n${floats}`, '1~2|1~3|3~4', /^1: skipped the first row/);
  csv.reads(
    'a filtered index',
    '10,1,2\n13,1,3\n14,2,3\n17,2,4\n19,3,4\n',
    '1~2|1~3|2~3|2~4|3~4',
    /^1: read columns 2 and 3/,
  );
  txt.reads('a weighted matching', '1 2 4\n3 4 2\n5 6 8\n7 8 2\n9 10 6\n', '10~9|1~2|3~4|5~6|7~8');
});

describe('a leading column that is no endpoint', () => {
  csv.reads('row numbers', 'Nr;Name;Freund\n1;a;b\n2;b;c\n3;c;a\n', 'a~b|a~c|b~c');
  csv.reads('years', 'year,home,away\n2001,1,2\n2001,2,3\n2002,3,1\n2002,1,4\n2003,4,2\n', '1~2|1~3|1~4|2~3|2~4');
});

describe('tables that describe vertices', () => {
  csv.refuses("Gephi's nodes", 'Id,Label,timeset\n0,a,\n1,b,\n2,c,\n', /table of nodes/);
  csv.refuses('counts', ',s1,s2,s3\na,5,3,8\nb,2,9,4\nc,7,1,6\nd,3,3,3\ne,4,8,2\n', /measurements/);
});

describe('Cytoscape', () => {
  const header = '"SUID","interaction","name","shared name"\n';
  const rows = '"7","pp","é (x) (pp) b ""c""","-"\n"8","binds to","b ""c"" (binds to) d","-"\n';
  csv.reads('its edge table', header + rows, 'b "c"~d|b "c"~é (x)');
  csv.refuses('a renamed edge', `${header}${rows}"9","pp","new","-"\n`, /^4: .*SIF or GraphML/);
});

describe('genetics', () => {
  const ld = 'CHR_A BP_A SNP_A CHR_B BP_B SNP_B R2\n1 10 a 1 20 b 0.9\n1 10 a 1 30 c 0.1\n1 20 b 1 30 c 0.5\n';
  filesNamed('g.ld', { minValue: 0.5 }).reads('positions are no values', ld, 'a~b|b~c');
  txt.refuses('ids within one family', 'FID ID1 ID2\nf 1 2\ng 1 2\n', /several families/);
  txt.refuses('ids across families', 'FID1 ID1 FID2 ID2\nf 1 g 1\nf 2 g 1\n', /several families/);
  txt.reads('ids that all differ', 'FID1 ID1 FID2 ID2\nf a g b\nf c g b\n', 'a~b|b~c');
  filesNamed('g.tsv').reads('a remark that opens with a quote', 'from\tto\tnote\na\tb\t"bait" was tagged\n', 'a~b');
});

describe('spreadsheets', () => {
  half.reads(
    'a threshold on joined files',
    'from,to,r\na,b,0.7\nfrom,to,r\nb,c,0.1\n',
    'a~b|c',
    /^3: skipped 1 repeat/,
  );
  csv.reads('a crossed-out diagonal', ';a;b;c\na;X;1;0\nb;1;X;0\nc;0;0;X\n', 'a~b|c');
  csv.reads('empty columns beside a matrix', ';a;b;c;;\na;0;1;0;;\nb;1;0;0;;\nc;0;0;0;;\n', 'a~b|c');
  txt.reads('a triangle', '\ta\tb\tc\na\t1\nb\t0.5\t1\nc\t0\t0\t1\n', 'a~b|c');
  csv.refuses('a matrix of percentages', ',a,b,c\na,1,5%,2%\nb,5%,1,3%\nc,2%,3%,1\n', /^2: "5%" is not a number/);
  csv.refuses('a matrix without its last row', ',a,b,c,d\na,1,2,3,4\nb,2,1,5,6\nc,3,5,1,7\n', /cut short/);
  half.reads('errors and minus signs', 'from;to;r\na;b;0,7\na;c;#DIV/0!\nb;c;−0,9\n', 'a~b|c', /^3: dropped 1 pair/);
});

filesNamed('g.gml').reads(
  'named characters',
  'graph [ node [ id 0 label "M&uuml;ller &valueOf;" ] ]',
  'Müller &valueOf;',
);
