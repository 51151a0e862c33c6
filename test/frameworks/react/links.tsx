/** The links that each router's test follows. */
export const Links = () => (
  <>
    <flux-button href="/orders?page=2#top">Orders</flux-button>
    <flux-dropdown>
      <flux-button>More</flux-button>
      <flux-menu>
        <flux-menu-item href="/stock">Stock</flux-menu-item>
      </flux-menu>
    </flux-dropdown>
  </>
);
