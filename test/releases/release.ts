import { readdirSync, readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { packagePath } from '../../platform/package.ts';

export const SETTINGS = {
  SECRET_KEY: 'the key of the backups in test/releases',
  PUBLIC_URL: 'https://desk.example',
};

export const filesOf = (version) => ({
  folder: packagePath('test/releases', version),
  backup: packagePath('test/releases', version, 'backup.tar.gz'),
  answers: packagePath('test/releases', version, 'answers.json.gz'),
});

export const VERSIONS = readdirSync(packagePath('test/releases')).filter((name) => /^\d/.test(name));

export const answersOf = (version) => JSON.parse(gunzipSync(readFileSync(filesOf(version).answers)));
