import './styles.css';

location.replace('graphql');
