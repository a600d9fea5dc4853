#!/usr/bin/env node
// Runs the app without `win`. `npm run bundle` starts from this file.
import main from './app.js';

await main();
