/**
 * Whether a request may act on its cookie. A browser names the page that sent it, and another site's page
 * may not. Programs send no Origin, and have no cookie that they were not given.
 */
export function isFromOwnPage(header: (name: string) => string | null | undefined): boolean {
  const origin = header('origin');
  if (!origin) return true;
  return URL.canParse(origin) && [header('host'), header('x-forwarded-host')].includes(new URL(origin).host);
}
