export { HomePage as default } from "../../screens/home/home-page.tsx";
