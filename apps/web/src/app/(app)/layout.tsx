export { AppFrame as default } from "../../screens/frame/app-frame.tsx";
