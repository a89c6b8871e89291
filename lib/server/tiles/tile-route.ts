import { EnvHttpProxyAgent, type Dispatcher } from 'undici';
import { Refusal } from '../http/refusal';

/** The way to the tiles' server: through the proxy that the environment names, as curl would go, or direct. */
export function tileRoute(env: Record<string, string | undefined> = process.env): Dispatcher {
  const setting = (name: string): string => env[name.toLowerCase()] || env[name] || '';
  const proxy = (name: string): string => setting(name).replace(/^(?!$|\w+:\/\/)/, 'http://');
  try {
    return new EnvHttpProxyAgent({
      httpProxy: proxy('HTTP_PROXY'),
      httpsProxy: proxy('HTTPS_PROXY'),
      noProxy: setting('NO_PROXY'),
      // Many proxies open a tunnel only to port 443, so plain http is asked for in the plain way.
      proxyTunnel: false,
    });
  } catch {
    // The address may hold a password.
    throw new Refusal(
      502,
      "The server's HTTPS_PROXY or HTTP_PROXY is not the address of a proxy. Tell its host.",
    );
  }
}
