import { describe } from 'vitest';
import { filesNamed } from './support';

const latin1 = (text) => Buffer.from(text, 'latin1');

describe('edge lists', () => {
  const { reads, refuses } = filesNamed('g.txt');
  reads('labels as strings', '7 07\n7 7.0\n0 999999999\n', '07~7|0~999999999|7~7.0');
  reads('a vertex with only a loop', '5 9\n7 7\n', '5~9|7', /^2: dropped 1/);
  reads('a one-way arc', '# Directed graph\n1 2\n2 1\n3 4\n4 3\n2 3\n1 4\n', '1~2|1~4|2~3|3~4', /^6: .*2 arcs have/);
  reads('a size line', '4 2\n1 2\n1 3\n', '1~2|1~3|4', /^1: .*numbers of vertices.*set --no-header/);
  reads('a header', 'weight to from\n0.5 1 2\n', '1~2');
  reads('an unknown header', 'u v\n1 2\n-1 2\n', '-1~2|1~2', /^1: skipped the first row/);
  reads('headings that are words of the network', 'the to\nfrom to\nthe from\n', 'from~the|from~to|the~to');
  reads('commas, with comments', '# a, b\n1,2,{"a": 1, "b": 2}\n# c, d\n2,3,{}\n', '1~2|2~3');
  reads('decimal commas', '1 2 0,5\n2 3 1\n', '1~2|2~3');
  reads('quoted names', '"New York" "Rome, Italy"\nOslo "New York"\n', 'New York~Oslo|New York~Rome, Italy');
  reads('tuples', '(0, 0) (0, 1) {}\n(0, 1) (1, 1) {}\n', '(0, 0)~(0, 1)|(0, 1)~(1, 1)');
  reads('a remark after an edge', '1 2 # first, really\n2 #3\n', '#3~2|1~2');
  reads('tabs between spaced names', 'Ash Row\tBay St\nBay St\tElm Rd\n', 'Ash Row~Bay St|Bay St~Elm Rd');
  reads('a space, then a tab before the weight', 'a b\t1\nb c\t2\n', 'a~b|b~c');
  reads('a first edge that resembles DOT', 'graph theory {}\ngraph paper {}\n', 'graph~paper|graph~theory');
  reads('UTF-16 with no mark', Buffer.from('1 é\n', 'utf16le'), '1~é');
  for (const joiner of ['->', '--', '-', '<->', '|', '→']) {
    reads(`endpoints joined by ${joiner}`, `1 ${joiner} 2\n2 ${joiner} c\n`, '1~2|2~c', /^1: read columns 1 and 3/);
  }
  reads('a relation between the endpoints', 'a pp b\nb pp c\n', 'a~b|b~c', /^1: read columns 1 and 3/);
  reads('a weighted star', 'a hub 1\nb hub 2\n', 'a~hub|b~hub');
  reads('signed edges', 'a b - 1\nb c - 2\n', 'a~b|b~c');
  refuses('an arrow between spaced names', 'Ash Row -> Bay St\nBay St -> Elm Rd\n', /^1: column 3 is an arrow/);
  refuses('GDF', 'nodedef>name,label\na,A\nedgedef>node1,node2\na,a\n', /^1: .*GDF.*GraphML/);
  reads('a name alone', '1 2\n2 3\n4', '1~2|2~3|4', /^3: .*cut short/);
  refuses('a cut-off row', '1 2 5\n1 3 5\n3 4', /^3: this row has 2 fields/);
  refuses('an adjacency list', '1 2 3\n2 3\n', /^2: .*set --format adjlist \(3 vertices and 3 edges\)/);
  refuses('comments alone', '# a\n% b\n', /^1:/);
});

describe('CSV', () => {
  const { reads, refuses } = filesNamed('g.csv');
  reads('a declared separator', 'sep=|\nsource|target\na,b|c\n', 'a,b~c');
  reads('a pandas index', ',Node 1,node_2\n0, a ,"b"\n', 'a~b');
  reads('hashtags', '#a,#b\n#b,%c\n# a remark\n', '#a~#b|#b~%c');
  reads('a comment with another separator', '\n# a, b\n"x";"y"\ny;z\n', 'x~y|y~z');
  reads('one label, quoted or not', '"a""b",c\na"b,d\n', 'a"b~c|a"b~d');
  reads('a title', 'Flights from Oslo to Rome\n\nfrom,to\na,b\n', 'a~b', /^1: skipped 1 row above the header/);
  reads('notes that fill their rows', 'Made by,survey\nYear,2024\n,\nsrc,dst\na,b\n', 'a~b', /^1: skipped 2 rows/);
  reads('a note with quotes', '"Friends" network, 2024\nsrc,dst\na,b\n', 'a~b', /^1: skipped/);
  reads('a title above an unknown header', 'Friends,\nu,v\n1,2\n', '1~2', /^1: .*title/, /^2: .*header/);
  reads('a possible header', 'who,whom\na,b\n', 'a~b|who~whom', /^1: .*may be a header/);
  reads('files joined end to end', 'from,to\na,b\nfrom,to\nb,c\n\ufefffrom,to\n', 'a~b|b~c', /^3: skipped 2 repeats/);
  reads('vertices named as the headings', 'source,target\nsource,target\nsource,a\n', 'a~source|source~target');
  reads('mixed directions', 'Source,Target,Type\na,b,Undirected\nb,c,Directed\n', 'a~b|b~c', /^3: .*1 arc has/);
  reads('spaces alone', 'a b\nb c\n', 'a~b|b~c', /^1: .*split at spaces/);
  reads('Windows-1252', latin1('\x8a,\x80\n\x8a,\xe9\n'), 'é~Š|Š~€');
  reads('another code page', latin1('a,b\na,\xc8\xe2\xe0\xed\n'), 'a~b|a~Èâàí', /^2: .*save it as UTF-8/);
  reads('mixed encodings', latin1('a,\xe9\na,\xc3\xa9\n'), 'a~Ã©|a~é', /^2: .*not UTF-8 throughout/);
  reads('look-alike labels', 'x,a b\nx,a\u00a0b\n', 'a b~x|a\u00a0b~x', /^2: 1 label differs/);
  refuses('an unclosed quote', 'a,b\n"b\n,c\n', /^2: .*never closed/);
  refuses('an unclosed quote in the first row', '"a,b\nb,c\n', /^1: .*never closed/);
  reads('a name alone in the first row', 'Ash Row,\nBay,Elm\n', 'Bay~Elm|Ash Row', /^1: .*only one name/);
  refuses('a value without a target', 'a,b,1\nb,,2\n', /^2: .*no target/);
  refuses('a ragged row after a line break', 'a,"b\nc"\na,b,c\n', /^3: this row has 3 cells/);
  reads('an empty corner', ',a,b\n0,x,y\n', 'x~y');
  refuses('bytes that belie the mark', latin1('\xef\xbb\xbfa,b\na,\xe9\n'), /^2: .*marked as UTF-8/);
});

describe('chosen columns', () => {
  const columns = (sourceColumn, targetColumn) => filesNamed('g.csv', { sourceColumn, targetColumn });
  columns('Buyer', 'seller').reads('by heading', 'Sales\nid,seller,buyer\n1,a,b\n', 'a~b', /^1: skipped/);
  columns(2, '3').reads('by number', '1,a,b\n2,b,c\n', 'a~b|b~c');
  columns(1, 3).reads('around a relation', 'a,pp,b\nb,pp,c\n', 'a~b|b~c');
  columns(undefined, 'cc').reads('one, beside a usual heading', 'from,to,cc\na,b,c\n', 'a~c');
  columns('a', 'x').refuses('a missing heading', 'a,b\n1,2\n', /^1: no row has the heading/);
  columns(1, 3).refuses('a missing column', '1,2\n', /^1: there is no column 3/);
  columns(2, 2).refuses('one column twice', '1,2\n', /the same/);
  columns(2, undefined).refuses('one column alone', '1,2\n', /name both/);
  filesNamed('g.col', { sourceColumn: 1 }).reads('elsewhere', 'p edge 1 0\n', '1', /ignored/);
});

describe('adjacency matrices', () => {
  const { reads, refuses } = filesNamed('g.csv');
  reads('labels in another order, and empty cells', ';a;b;c\nc;0,5;;\nb;;;\na;;;0,5\n', 'a~c|b');
  reads('a named corner', 'id,a,b\na,0,1\nb,1,0\n', 'a~b');
  reads('labels on top', 'a,b,c\n0,1,0\n1,0,0\n0,0,0\n', 'a~b|c');
  reads('labels at the side', 'a,0,1,0\nb,1,0,0\nc,0,0,1\n', 'a~b|c', /^3: dropped 1 self-loop/);
  reads('weights', '0,5,0,0\n5,0,0,0\n0,0,0,2\n0,0,2,0\n', '1~2|3~4');
  reads('three weighted edges are none', '0,1,2\n1,2,3\n2,3,5\n', '0~1|1~2|2~3');
  filesNamed('g.txt').reads("R's layout", '"a" "b"\n"a" 0 1\n"b" 1 0\n', 'a~b');
  const oneWay = '0,1,0\n0,0,1\n0,1,0\n';
  refuses('one that is not symmetric', oneWay, /^1: .*not symmetric.*--format matrix/);
  filesNamed('g.csv', { format: 'matrix' }).reads('named as one', oneWay, '1~2|2~3', /^1: .*1 arc has/);
  filesNamed('g.csv', { format: 'edgelist' }).reads('named as edges', oneWay, '0~1', /as the endpoints/, /--min-value/);
  filesNamed('g.csv', { format: 'matrix' }).refuses('a tall table', '1,2\n1,3\n1,4\n1,5\n', /not square/);
});
