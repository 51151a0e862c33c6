export const markup = (
  <>
    <flux-button variant="primary" icon="bell" icon:trailing="chevron-down" size="sm" className="w-full" />
    <flux-button variant="brand" icon="logo" />
    <flux-modal dismissible={false} ontoggle={(event) => event.newState} />
    <flux-input defaultValue="Ada" />
    <flux-input defaultvalue="Ada" />
    <flux-button variant="wrong" />
    <flux-button icon="wrong" />
    <flux-icon name="wrong" />
    <flux-input onInput={(event) => event.currentTarget.wrong} />
    <flux-wrong />
  </>
);
