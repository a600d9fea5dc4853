/** React and its reconciler. They are optional peers, so they are loaded here and imported nowhere. */
import type * as ReactModule from 'react';
import type Reconciler from 'react-reconciler';
import { reactPackage, type ReactLoader } from '../system/react-copy.js';
import { onDemand } from '../text/on-demand.js';

const PACKAGES = {
  react: onDemand('react'),
  'react/jsx-runtime': onDemand('react/jsx-runtime'),
  'react-reconciler': onDemand('react-reconciler'),
};
const bundled: ReactLoader = (name) => PACKAGES[name]();

export const React = reactPackage('react', bundled) as typeof ReactModule;
export const createReconciler = reactPackage('react-reconciler', bundled) as typeof Reconciler;
