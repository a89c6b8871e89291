import { hashSecret, newSecret, SECRET } from './secrets';

const COOKIE = 'trasa-person';
/** The longest that browsers keep a cookie. Each visit starts it again. */
const COOKIE_SECONDS = 400 * 24 * 60 * 60;

/** A browser, known by a secret in its cookie. Nobody signs up. */
export interface Person {
  id: string;
  secret: string;
}

/** The person behind a Cookie header. Without one it is somebody new, who is a member of nothing. */
export function personOf(cookies: string | null | undefined): Person {
  const given = cookies
    ?.split(/;\s*/)
    .find((cookie) => cookie.startsWith(`${COOKIE}=`))
    ?.slice(COOKIE.length + 1);
  return personWith(given && SECRET.test(given) ? given : newSecret());
}

export function personWith(secret: string): Person {
  return { id: hashSecret(secret), secret };
}

export function cookieFor({ secret }: Person, overHttps: boolean): string {
  return `${COOKIE}=${secret}; Path=/; Max-Age=${COOKIE_SECONDS}; HttpOnly; SameSite=Lax${overHttps ? '; Secure' : ''}`;
}

/**
 * Whether a request may act on its cookie. A browser names the page that sent it, and another site's page
 * may not. Programs send no Origin, and have no cookie that they were not given.
 */
export function isFromOwnPage(header: (name: string) => string | null | undefined): boolean {
  const origin = header('origin');
  if (!origin) return true;
  return URL.canParse(origin) && [header('host'), header('x-forwarded-host')].includes(new URL(origin).host);
}
