import { expect, it } from 'vitest';
import { fromHtml } from '../../../platform/rich-text/parse.ts';
import { spelledOut } from './spelled-out.ts';

it.each([
  ['<p><a href="https://a.example/x">the <b>guide</b></a>.</p>', 'the guide (https://a.example/x).'],
  ['<p><a href="https://a.example/x">https://a.example/x</a></p>', 'https://a.example/x'],
  ['<p><a href="mailto:help@a.example">help@a.example</a></p>', 'help@a.example'],
  [
    '<ol><li>Stop</li><li><a href="https://a.example/">Start</a></li></ol>',
    '1. Stop\n2. Start (https://a.example/)',
  ],
  ['<p>Either</p><ul><li>&lt;this&gt;</li></ul>', 'Either\n\n• <this>'],
])('spells out %s', (html, text) => {
  expect(spelledOut(fromHtml(html))).toBe(text);
});
