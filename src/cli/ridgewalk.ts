#!/usr/bin/env node
import { languageLoader } from '../core/decode/language/model/model-loader';
import { APP_FOLDER, openFileIn } from './app-folder';
import { run } from './run';

void run(process.argv.slice(2), languageLoader(openFileIn(APP_FOLDER)));
