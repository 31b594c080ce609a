import type { Plugin } from '../plugin.ts';
import { awsCdk, serverless, sst } from './aws.ts';
import { fly, netlify, railway, render, vercel, wrangler } from './hosts.ts';
import { oclif, sentry, triggerDev } from './services.ts';
import { temporal } from './temporal.ts';

export const DEPLOY_PLUGINS: readonly Plugin[] = [
  serverless,
  sst,
  awsCdk,
  vercel,
  netlify,
  wrangler,
  railway,
  fly,
  render,
  sentry,
  oclif,
  triggerDev,
  temporal,
];
