/** On a system with the locale "C" or "en_US@posix", a browser may name a language that its own formatters refuse. */
function usableLanguage(): string {
  try {
    return new Intl.Locale(navigator.language).toString();
  } catch {
    return 'en';
  }
}

export const language = usableLanguage();
