export { AccountFrame as default } from "../../../screens/account/account-frame.tsx";
