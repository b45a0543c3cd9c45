export const Tall = () => <input aria-label="Note" style={{ width: '100%', height: 3000 }} />;
