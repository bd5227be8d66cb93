export { InvitationPage as default } from "../../../../screens/visitor/invitation-page.tsx";
