export async function listen(app) {
  console.log(`${await app.listen({ port: 0, host: '127.0.0.1' })}/graphql`);
}
