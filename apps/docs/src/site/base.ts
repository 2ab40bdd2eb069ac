/** The path under which the site is served, with a slash at each end. */
export const BASE = process.env.SITE_BASE ?? '/vcsp/';
