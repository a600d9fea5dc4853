#!/usr/bin/env node
require('../dist/chunks.cjs').load('cli').main(process.argv.slice(2));
