#!/usr/bin/env node
const { keepSources, load } = require('../dist/chunks.cjs');

const args = process.argv.slice(2);
// These may run for weeks, and so through an upgrade of the package.
if (args[0] === '--background-desktop' || args.includes('--serve')) keepSources();
if (args[0] !== '--attach' || !load('attach').tryToAttach(args)) load('cli').main(args);
