/** Each file of demos/ is imported twice: to be run, and to be read. So the code that shows is the code that runs. */
import { demosOf, type Demo } from './demo.js';
import * as choices from './demos/choices.js';
import choicesSource from './demos/choices.ts?raw';
import * as containers from './demos/containers.js';
import containersSource from './demos/containers.ts?raw';
import * as data from './demos/data.js';
import dataSource from './demos/data.ts?raw';
import * as feedback from './demos/feedback.js';
import feedbackSource from './demos/feedback.ts?raw';
import * as forms from './demos/forms.js';
import formsSource from './demos/forms.ts?raw';
import * as menus from './demos/menus.js';
import menusSource from './demos/menus.ts?raw';
import * as streams from './demos/streams.js';
import streamsSource from './demos/streams.ts?raw';
import * as text from './demos/text.js';
import textSource from './demos/text.ts?raw';

export const TOPICS: Record<string, Demo[]> = {
  Choices: demosOf(choices, choicesSource),
  Text: demosOf(text, textSource),
  Forms: demosOf(forms, formsSource),
  Data: demosOf(data, dataSource),
  Feedback: demosOf(feedback, feedbackSource),
  Containers: demosOf(containers, containersSource),
  Menus: demosOf(menus, menusSource),
  'Rich text': demosOf(streams, streamsSource),
};
