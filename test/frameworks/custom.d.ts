/* How an app adds a variant and an icon of its own. */
interface FluxCustomVariants {
  brand: true;
}

interface FluxCustomIcons {
  logo: true;
}
