// Writes starting inputs for the fuzzers: every list in the reader's tests, the sample jobs' bodies, and a
// dictionary for lists.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';

const [folder] = process.argv.slice(2);
for (const target of ['list', 'link']) mkdirSync(`${folder}/${target}`, { recursive: true });

const tests = 'tests/core/formats/lists';
const source = readdirSync(tests).map((name) => readFileSync(`${tests}/${name}`, 'utf8'));
const lists = source.join('').match(/"(?:[^"\\\n]|\\[nrt"])*\\n(?:[^"\\\n]|\\[nrt"])*"/g);
lists.forEach((list, index) => writeFileSync(`${folder}/list/${index}`, JSON.parse(list)));

for (const name of readdirSync('tests/samples').filter((file) => /\.(lowline|lesson)$/.test(file))) {
  const file = readFileSync(`tests/samples/${name}`, 'utf8');
  writeFileSync(`${folder}/link/${name}`, file);
  writeFileSync(`${folder}/link/${name}.body`, Buffer.from(file.trim().split('.')[1], 'base64url').subarray(0, -4));
}

const results = readFileSync('tests/samples/v2-class.results', 'utf8');
writeFileSync(`${folder}/link/results`, results);
for (const { index, 1: code } of results.matchAll(/result=v2\.([\w-]+)/g))
  writeFileSync(`${folder}/link/result-${index}`, Buffer.from(code, 'base64url').subarray(0, -4));

// Each head and body in the sample backup follows its length, so this finds them all, among much else.
const backup = readFileSync('tests/samples/v3-browser.backup');
writeFileSync(`${folder}/link/backup`, backup);
for (let at = 1; at < backup.length - 1; at++) {
  const [length, start] = backup[at] < 128 ? [backup[at], at + 1] : [backup[at] - 128 + 128 * backup[at + 1], at + 2];
  if (length > 16 && backup[start] === 2 && backup[start + length - 1] === 0)
    writeFileSync(`${folder}/link/record-${at}`, backup.subarray(start, start + length));
}

// The first words of each meaning in the reader's vocabulary, and the marks that stand between sizes.
const vocabulary = readFileSync('core/formats/lists/words/languages.cpp', 'utf8');
const english = vocabulary.slice(vocabulary.indexOf('"English"'), vocabulary.indexOf('"German"'));
const words = [...english.matchAll(/\w+: ([^;]+);/g)].flatMap(([, all]) => all.split(/,\s+/).slice(0, 3));
const marks = [' x ', '×', ' mm', '"', ' 1/2', '\t', ';', '|', '\n', '\n\n', '# ', 'x2', ',5'];
const inHex = (word) => Buffer.from(word).toString('hex').replace(/../g, '\\x$&');
const entries = [...words.map((word) => word.replace(/^[=*-]/, '')), ...marks].filter((word) => word !== '');
writeFileSync(`${folder}/words`, entries.map((word) => `"${inHex(word)}"\n`).join(''));
