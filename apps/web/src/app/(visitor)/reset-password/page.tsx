export { ResetPasswordPage as default } from "../../../screens/visitor/reset-password-page.tsx";
